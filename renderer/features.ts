import { diskCommands } from './commands/disk';
import { editCommands } from './commands/edit';
import { fileCommands, recentCommands } from './commands/file';
import { helpCommands } from './commands/help';
import { markupCommands } from './commands/markup';
import { projectCommands } from './commands/project';
import { stringCommands } from './commands/strings';
import { paneCommands, viewCommands } from './commands/view';
import { dataCommands } from './data/commands';
import { dataDocumentKind } from './data/data-document';
import { dataPane } from './data/data-pane';
import { followDataDocuments } from './data/open-data';
import { debugCommands } from './debugger/commands';
import { connectGutters } from './debugger/gutter';
import { followBreakpoints } from './debugger/session';
import { debugInfosetPane, debugVariablesPane } from './debugger/state-panes';
import { tracePane } from './debugger/trace-pane';
import { textDocumentKind } from './editors/document/text-document';
import { stringTableKind } from './editors/table/table-document';
import { errorListPane } from './panels/error-list';
import { previewPane } from './panels/preview';
import { projectExplorerPane } from './panels/project-explorer';
import { propertiesPane } from './panels/properties';
import { structurePane } from './panels/structure';
import { addCommands } from './shell/commands';
import { addPane } from './shell/panes';
import { testCommands } from './test-explorer/commands';
import { testExplorerPane } from './test-explorer/explorer-pane';
import { testResultPane } from './test-explorer/result-pane';
import { followSuites } from './test-explorer/tests';
import { addDocumentKind } from './workspace/kinds';

/** Everything that the shell shows is listed here, and nowhere else. */
export function registerFeatures(): void {
  // The first kind that accepts a file opens it.
  addDocumentKind(dataDocumentKind);
  addDocumentKind(stringTableKind);
  addDocumentKind(textDocumentKind);

  addPane(projectExplorerPane);
  addPane(errorListPane);
  addPane(propertiesPane);
  addPane(structurePane);
  addPane(previewPane);
  addPane(dataPane);
  addPane(testExplorerPane);
  addPane(testResultPane);
  addPane(tracePane);
  addPane(debugInfosetPane);
  addPane(debugVariablesPane);

  addCommands(fileCommands);
  addCommands(dataCommands);
  addCommands(diskCommands);
  addCommands(recentCommands);
  addCommands(editCommands);
  addCommands(markupCommands);
  addCommands(viewCommands);
  addCommands(paneCommands);
  addCommands(projectCommands);
  addCommands(stringCommands);
  addCommands(debugCommands);
  addCommands(testCommands);
  addCommands(helpCommands);

  followDataDocuments();
  followSuites();
  followBreakpoints();
  connectGutters();
}
