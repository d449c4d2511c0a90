// This stands in for Node's types when the library is checked, since some packages' types would bring them back.
export {};
