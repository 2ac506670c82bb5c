// Matchers over the syntax tree. Each says whether its subject fits, and notes what `bind` names on the way.
import type { SyntaxNode, SyntaxType, TypeKind } from './tree.js';

export type Bindings = Map<string, SyntaxNode>;
export type Matcher<Subject = SyntaxNode> = (subject: Subject, bindings: Bindings) => boolean;

export interface Match {
  readonly node: SyntaxNode;
  readonly bindings: ReadonlyMap<string, SyntaxNode>;
}

/** An attempt that fails leaves no bindings behind. */
function attempt<Subject>(matcher: Matcher<Subject>, subject: Subject | undefined, bindings: Bindings): boolean {
  const trial = new Map(bindings);
  if (subject === undefined || !matcher(subject, trial)) return false;
  for (const [name, bound] of trial) bindings.set(name, bound);
  return true;
}

function* descendantsOf(root: SyntaxNode): Generator<SyntaxNode> {
  const pending = root.children.toReversed();
  for (let next = pending.pop(); next; next = pending.pop()) {
    yield next;
    for (let index = next.children.length - 1; index >= 0; index--) pending.push(next.children[index]);
  }
}

function fits(text: string, pattern: string | RegExp): boolean {
  return typeof pattern === 'string' ? text === pattern : text.search(pattern) >= 0;
}

/** Every node under `root` that fits, in the order of the source. */
export function findAll(root: SyntaxNode, matcher: Matcher): Match[] {
  const matches: Match[] = [];
  for (const each of descendantsOf(root)) {
    const bindings: Bindings = new Map();
    if (matcher(each, bindings)) matches.push({ node: each, bindings });
  }
  return matches;
}

export function allOf<Subject>(...matchers: Matcher<Subject>[]): Matcher<Subject> {
  return (subject, bindings) => matchers.every((matcher) => matcher(subject, bindings));
}

export function anyOf<Subject>(...matchers: Matcher<Subject>[]): Matcher<Subject> {
  return (subject, bindings) => matchers.some((matcher) => attempt(matcher, subject, bindings));
}

export function unless<Subject>(matcher: Matcher<Subject>): Matcher<Subject> {
  return (subject, bindings) => !matcher(subject, new Map(bindings));
}

/** Gives the node a name in `Match.bindings`. */
export function bind(name: string, matcher: Matcher): Matcher {
  return (subject, bindings) => matcher(subject, bindings) && !!bindings.set(name, subject);
}

/** A node of this kind that fits all the matchers. */
export function node(kind: string | RegExp, ...matchers: Matcher[]): Matcher {
  return allOf((subject) => fits(subject.kind, kind), ...matchers);
}

/** A function, method, constructor or destructor. */
export function functionDecl(...matchers: Matcher[]): Matcher {
  return node(/^(Function|CXXMethod|CXXConstructor|CXXDestructor)Decl$/, ...matchers);
}

/** A variable or parameter. */
export function varDecl(...matchers: Matcher[]): Matcher {
  return node(/VarDecl$/, ...matchers);
}

/** A call of a function or method. */
export function callExpr(...matchers: Matcher[]): Matcher {
  return node(/CallExpr$/, ...matchers);
}

/** Compares with the plain name, and with the qualified one. */
export function hasName(name: string | RegExp): Matcher {
  return (subject) => fits(subject.name, name) || fits(subject.qualifiedName, name);
}

export function hasOperator(operator: string): Matcher {
  return (subject) => subject.operator === operator;
}

export function isDefinition(): Matcher {
  return (subject) => subject.isDefinition;
}

export function isInMainFile(): Matcher {
  return (subject) => subject.isInMainFile;
}

export function isInSystemHeader(): Matcher {
  return (subject) => subject.isInSystemHeader;
}

export function refersTo(matcher: Matcher): Matcher {
  return (subject, bindings) => attempt(matcher, subject.declaration, bindings);
}

/** Counts from 0. The object of a method is no argument. */
export function hasArgument(index: number, matcher: Matcher): Matcher {
  return (subject, bindings) =>
    subject.kind.endsWith('CallExpr') && attempt(matcher, subject.children.at(index + 1), bindings);
}

export function hasChild(matcher: Matcher): Matcher {
  return (subject, bindings) => subject.children.some((child) => attempt(matcher, child, bindings));
}

export function hasDescendant(matcher: Matcher): Matcher {
  return (subject, bindings) => {
    for (const each of descendantsOf(subject)) if (attempt(matcher, each, bindings)) return true;
    return false;
  };
}

export function hasParent(matcher: Matcher): Matcher {
  return (subject, bindings) => attempt(matcher, subject.parent, bindings);
}

export function hasAncestor(matcher: Matcher): Matcher {
  return (subject, bindings) => {
    for (let each = subject.parent; each; each = each.parent) if (attempt(matcher, each, bindings)) return true;
    return false;
  };
}

export function hasType(matcher: Matcher<SyntaxType>): Matcher {
  return (subject, bindings) => attempt(matcher, subject.type, bindings);
}

/** A type of this kind that fits all the matchers. */
export function type(kind: TypeKind, ...matchers: Matcher<SyntaxType>[]): Matcher<SyntaxType> {
  return allOf((subject) => subject.kind === kind, ...matchers);
}

/** Compares with the type as written, and with its canonical spelling. */
export function hasSpelling(spelling: string | RegExp): Matcher<SyntaxType> {
  return (subject) => fits(subject.spelling, spelling) || fits(subject.canonical, spelling);
}

export function isConst(): Matcher<SyntaxType> {
  return (subject) => subject.isConst;
}

/** Looks at `SyntaxType.target`. */
export function hasTarget(matcher: Matcher<SyntaxType>): Matcher<SyntaxType> {
  return (subject, bindings) => attempt(matcher, subject.target, bindings);
}
