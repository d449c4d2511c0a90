// The Marketplace and the Extensions view show a page apart from its folder, so no relative link works there.
import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { root } from './paths.mjs';
import { ScriptError } from './run.mjs';

const CODE = /^```[^]*?^```|`[^`\n]+`/;
const LINK = /(!?)\[((?:[^[\]]|\[[^[\]]*\])*)\]\(([^()\s]+)\)/;
const CODE_OR_LINK = new RegExp(`${CODE.source}|${LINK.source}`, 'gm');

/** The address of a repository's home page, from that or from its https address for cloning. */
export function parseRepository(text) {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  const path = url?.pathname.replace(/\/+$/, '').replace(/\.git$/, '');
  if (url?.protocol !== 'https:' || !path || url.username || url.password || url.search || url.hash)
    throw new ScriptError('Give the repository as https://HOST/OWNER/NAME, with no user name or password.');
  return url.origin + path;
}

/**
 * The text of the checkout's Markdown file `page`, with its relative links led to `repository`. With no repository a
 * picture is embedded and a link becomes text. A link stays as it is if `keeps` accepts its target's path.
 */
export function withPackagedLinks(page, repository, keeps = () => false) {
  const rewrite = (markdown) =>
    markdown.replace(CODE_OR_LINK, (whole, bang, label, address) => {
      if (address === undefined) return whole;
      const text = rewrite(label);
      const leadingTo = (target) => `${bang}[${text}](${target})`;
      if (/^(?:#|[a-z][a-z+.-]*:)/i.test(address)) return leadingTo(address);
      const [file, fragment] = address.split(/(?=#)/);
      const path = posix.join(posix.dirname(page), file);
      if (!existsSync(join(root, decodeURI(path))))
        throw new ScriptError(`${page} links to ${path}, which is missing.`);
      if (keeps(path)) return leadingTo(address);
      if (repository) return leadingTo(addressIn(repository, bang ? 'raw' : 'blob', path) + (fragment ?? ''));
      if (bang && path.endsWith('.png'))
        return leadingTo(`data:image/png;base64,${readFileSync(join(root, decodeURI(path)), 'base64')}`);
      return path.startsWith('docs/') ? `${text} (\`${path}\`)` : text;
    });
  return rewrite(readFileSync(join(root, page), 'utf8'));
}

/** Any host but GitLab is taken to lay out its addresses as GitHub does. */
function addressIn(repository, view, path) {
  const separator = new URL(repository).hostname.includes('gitlab') ? '/-' : '';
  return `${repository}${separator}/${view}/HEAD/${path}`;
}
