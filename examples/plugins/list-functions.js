// An action over the syntax tree: it lists the functions that each file defines at its top level.
//   taintscan check --load taintscan/examples/plugins/list-functions.js --plugin-arg prefix=handle_
import { definePlugin, match } from 'taintscan';

const { anyOf, findAll, functionDecl, hasParent, isDefinition, isInMainFile, node } = match;

const topLevel = hasParent(anyOf(node('TranslationUnitDecl'), node('NamespaceDecl')));
const definitions = functionDecl(isDefinition(), isInMainFile(), topLevel);

export default definePlugin(({ prefix = '' }) => ({
  name: 'list-functions',
  actions: [
    {
      name: 'example.ListFunctions',
      run(unit, context) {
        for (const { node: found } of findAll(unit, definitions)) {
          if (found.name.startsWith(prefix)) context.print(`top-level function: ${found.qualifiedName}`);
        }
      },
    },
  ],
}));
