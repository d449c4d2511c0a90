import type { Scene, Span } from '../../model/scene';

/** Finds a scene again after the text has changed. */
export interface SceneChoice {
  name: string;
  /** Its place among `of` scenes. */
  index: number;
  of: number;
  /** It stays the same when the scene is renamed, so that the view is kept. */
  key: string;
}

export type SceneRequest = { offset: number } | { index: number } | SceneChoice;

export interface ChosenScene {
  index: number;
  key: string;
  /** The request for the next edit. While the wanted scene is missing, as in half-typed code, it still names that scene. */
  choice: SceneChoice;
}

/** `scenes` must not be empty. */
export function chooseScene(scenes: readonly Scene[], request: SceneRequest): ChosenScene {
  if ('offset' in request) return choose(scenes, sceneNearest(scenes, request.offset));
  const place = Math.min(request.index, scenes.length - 1);
  if (!('name' in request)) return choose(scenes, place);
  const namesake = indexOfLeast(scenes, (scene, i) =>
    scene.name === request.name ? Math.abs(i - request.index) : Infinity,
  );
  if (namesake >= 0) return choose(scenes, namesake, request.key);
  const renamed = scenes.length === request.of;
  return renamed ? choose(scenes, place, request.key) : { ...choose(scenes, place), choice: request };
}

function choose(scenes: readonly Scene[], index: number, key = `${index}:${scenes[index].name}`): ChosenScene {
  return { index, key, choice: { name: scenes[index].name, index, of: scenes.length, key } };
}

/** Scenes nest (a test in a file with shapes of its own), so the smallest one around the offset wins. */
function sceneNearest(scenes: readonly Scene[], offset: number): number {
  const distance = ({ start, end }: Span) => Math.max(0, start - offset, offset - end);
  const around = indexOfLeast(scenes, ({ span }) => (distance(span) === 0 ? span.end - span.start : Infinity));
  return around >= 0 ? around : indexOfLeast(scenes, ({ span }) => distance(span));
}

function indexOfLeast(scenes: readonly Scene[], cost: (scene: Scene, index: number) => number): number {
  let best = -1;
  let least = Infinity;
  scenes.forEach((scene, index) => {
    const value = cost(scene, index);
    if (value < least) [best, least] = [index, value];
  });
  return best;
}
