import * as vscode from 'vscode';
import type { Problem } from '../../library/check/findings';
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
        own.map((problem) => diagnosticOf(problem, document)),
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

function diagnosticOf({ span, kind, severity, message }: Problem, document: vscode.TextDocument): vscode.Diagnostic {
  const range = new vscode.Range(document.positionAt(span.start), document.positionAt(span.end));
  const level = severity === 'error' ? vscode.DiagnosticSeverity.Error : vscode.DiagnosticSeverity.Warning;
  return Object.assign(new vscode.Diagnostic(range, message, level), { source: 'Planar Lens', code: kind });
}
