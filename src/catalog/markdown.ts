import type { Code, Nodes, Parents, Root } from 'mdast';
import { mdxToMdast } from 'satteri';
import { visit } from 'unist-util-visit';

export const MARKDOWN_FEATURES = { headingAttributes: true, directive: true };

export function parseMdx(source: string): Root {
  return mdxToMdast(source, { features: { ...MARKDOWN_FEATURES, frontmatter: true } });
}

const walked = new WeakMap<Root, Nodes[]>();

/** Every node in the tree, or those of one type, in document order. A tree is walked once, so it must not change. */
export function nodesOf<Type extends Nodes['type']>(
  tree: Root,
  type?: Type,
): Extract<Nodes, { type: Type }>[] {
  const all = walked.get(tree) ?? [];
  if (all.length === 0) visit(tree, (node) => void all.push(node));
  walked.set(tree, all);
  return all.filter((node) => !type || node.type === type) as Extract<Nodes, { type: Type }>[];
}

/** A fence with the option `check`: a hidden assertion, or a file that one uses. */
export function isCheck({ meta }: Code): boolean {
  return /(^|\s)check(="")?(\s|$)/.test(meta?.replace(/"[^"]*"/g, '""') ?? '');
}

export function withoutChecks<Parent extends Parents>(parent: Parent): Parent {
  const children = parent.children
    .filter((child) => child.type !== 'code' || !isCheck(child))
    .map((child) => ('children' in child ? withoutChecks(child) : child));
  return { ...parent, children };
}

export function lineOf(node: Nodes): number {
  return node.position?.start.line ?? 1;
}

/** The words a reader sees in a node. With `keepCode`, inline code keeps its backticks. */
export function textOf(node: Nodes, keepCode = false): string {
  if (node.type === 'inlineCode') return keepCode ? `\`${node.value}\`` : node.value;
  if ('value' in node) return node.value;
  if (!('children' in node)) return '';
  const inner = node.children.map((child) => textOf(child, keepCode)).join('');
  // The parser takes the ":30" of "12:30" for a directive.
  return node.type === 'textDirective' ? `:${node.name}${inner}` : inner;
}
