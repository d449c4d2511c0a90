import * as vscode from 'vscode';
import type { PlacedFinding, Problem } from '../../library/check/findings';
import type { GeometrySource } from '../sources/source';

/** The findings of the shown documents, in the Problems view. */
export class Problems {
  private readonly collection = vscode.languages.createDiagnosticCollection('planarLens');

  show(problems: Problem[], sources: GeometrySource[]): void {
    this.clear();
    sources.forEach(({ document }, owner) => {
      if (!document) return;
      const own = problems.filter((problem) => problem.owner === owner);
      this.collection.set(
        document.uri,
        own.map((problem) => diagnosticOf(problem, document, sources)),
      );
    });
  }

  clear(): void {
    this.collection.clear();
  }

  dispose(): void {
    this.collection.dispose();
  }
}

function diagnosticOf(problem: Problem, document: vscode.TextDocument, sources: GeometrySource[]): vscode.Diagnostic {
  const { kind, severity, message, consequences } = problem;
  const level = severity === 'error' ? vscode.DiagnosticSeverity.Error : vscode.DiagnosticSeverity.Warning;
  const relatedInformation = consequences.map((consequence) => {
    // A watch has no text, so its consequence is shown at the cause.
    const home = sources[consequence.owner]?.document;
    const location = home ? locationOf(consequence, home) : locationOf(problem, document);
    return new vscode.DiagnosticRelatedInformation(location, `${consequence.kind}: ${consequence.message}`);
  });
  const diagnostic = new vscode.Diagnostic(locationOf(problem, document).range, message, level);
  return Object.assign(diagnostic, { source: 'Planar Lens', code: kind, relatedInformation });
}

function locationOf({ span }: PlacedFinding, document: vscode.TextDocument): vscode.Location {
  const range = new vscode.Range(document.positionAt(span.start), document.positionAt(span.end));
  return new vscode.Location(document.uri, range);
}
