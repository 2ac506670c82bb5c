import test from 'ava';
import * as match from '../../lib/syntax/matchers.js';
import { syntaxOfText } from '../support/translate.js';

function outline({ kind, name, operator, value, children }) {
  const label = [kind, name, operator, value].filter((part) => part !== undefined && part !== '').join(' ');
  return children.length === 0 ? label : `${label}(${children.map(outline).join(', ')})`;
}

const C = syntaxOfText(
  'a.c',
  `#include <stdlib.h>
typedef const char *text;
struct job { text command; int tries[2]; };
enum { LIMIT = 3 };
static int run(struct job *job);
static int run(struct job *job) {
  int status = -1;
  while (job->tries[0]++ < LIMIT) status += system(job->command);
  return (char)status;
}`,
);

const CPP = syntaxOfText(
  'a.cpp',
  `namespace db { class Table { public: Table(int); int find(int key) const; }; template <class T> T same(T t) { return t; } }
int db::Table::find(int key) const { return key; }
int use() { db::Table table(1); return table.find(db::same(2)); }`,
);

const own = (unit) => unit.children.filter(({ isInMainFile }) => isInMainFile);
const names = (unit, matcher) => match.findAll(unit, matcher).map(({ node }) => node.qualifiedName);

test('the tree shows C as it was written, without implicit steps', (t) => {
  t.deepEqual(own(C).map(outline), [
    'TypedefDecl text',
    'RecordDecl job(FieldDecl command, FieldDecl tries)',
    'EnumDecl(EnumConstantDecl LIMIT 3)',
    'FunctionDecl run(ParmVarDecl job)',
    'FunctionDecl run(ParmVarDecl job, CompoundStmt(DeclStmt(VarDecl status(IntegerLiteral -1)), ' +
      'WhileStmt(BinaryOperator <(UnaryOperator ++(ArraySubscriptExpr(MemberExpr tries ->(DeclRefExpr job), IntegerLiteral 0)), DeclRefExpr LIMIT 3), ' +
      'CompoundAssignOperator +=(DeclRefExpr status, CallExpr system(DeclRefExpr system, MemberExpr command ->(DeclRefExpr job)))), ' +
      'ReturnStmt(CStyleCastExpr(DeclRefExpr status))))',
  ]);
});

test('varDecl takes in parameters, and hasChild looks one level down only', (t) => {
  const { hasChild, isInMainFile, node, varDecl } = match;
  t.deepEqual(names(C, varDecl(isInMainFile())), ['job', 'job', 'status']);
  t.deepEqual(names(C, varDecl(isInMainFile(), hasChild(node('IntegerLiteral')))), ['status']);
  t.deepEqual(names(C, match.functionDecl(hasChild(node('IntegerLiteral')))), []);
});

test('the tree has namespaces, classes, methods and constructions', (t) => {
  t.deepEqual(own(CPP).map(outline), [
    'NamespaceDecl db(CXXRecordDecl Table(CXXConstructorDecl Table(ParmVarDecl), CXXMethodDecl find(ParmVarDecl key)), FunctionTemplateDecl same)',
    'CXXMethodDecl find(ParmVarDecl key, CompoundStmt(ReturnStmt(DeclRefExpr key)))',
    'FunctionDecl use(CompoundStmt(DeclStmt(VarDecl table(CXXConstructExpr Table(IntegerLiteral 1))), ' +
      'ReturnStmt(CXXMemberCallExpr find(MemberExpr find .(DeclRefExpr table), CallExpr same(DeclRefExpr same, IntegerLiteral 2)))))',
  ]);
  t.deepEqual(names(CPP, match.callExpr(match.hasName('db::Table::find'))), ['db::Table::find']);
});

test('matchers tell the main file from system headers', (t) => {
  t.deepEqual(names(C, match.functionDecl(match.isInMainFile(), match.isDefinition())), ['run']);
  t.deepEqual(names(C, match.functionDecl(match.isInSystemHeader(), match.hasName(/^system$/))), ['system']);
});

test('matchers compose over statements and types, and bind nodes', (t) => {
  const {
    allOf,
    anyOf,
    bind,
    callExpr,
    hasAncestor,
    hasArgument,
    hasTarget,
    hasType,
    isConst,
    node,
    refersTo,
    type,
    unless,
  } = match;
  const constText = hasType(type('pointer', hasTarget(isConst()), match.hasSpelling('const char *')));
  const [found, ...others] = match.findAll(
    C,
    callExpr(
      refersTo(match.isInSystemHeader()),
      anyOf(allOf(bind('lost', node('CallExpr')), node('Nothing')), hasArgument(0, bind('argument', constText))),
      hasAncestor(bind('caller', match.functionDecl(match.hasDescendant(match.hasOperator('+='))))),
      unless(match.hasParent(node('ReturnStmt'))),
    ),
  );
  t.deepEqual(others, []);
  t.deepEqual([...found.bindings.keys()], ['argument', 'caller']);
  const argument = found.bindings.get('argument');
  t.like(argument.type, { spelling: 'text', canonical: 'const char *', size: 8 });
  t.like(argument.location, { line: 8, column: 52 });
  t.is(argument.declaration, own(C)[1].children[0]);
  t.is(found.bindings.get('caller'), own(C)[4]);
});
