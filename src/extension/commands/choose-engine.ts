import * as vscode from 'vscode';
import { faceEngine, FACE_ENGINES, setFaceEngine } from '../settings';

export async function chooseEngine(): Promise<void> {
  const present = faceEngine();
  const items = Object.entries(FACE_ENGINES).map(([label, detail]) => ({
    label,
    detail,
    description: label === present ? 'in use' : undefined,
  }));
  const choice = await vscode.window.showQuickPick(items, {
    title: 'Engine for Faces',
    placeHolder: 'All give the same answers',
  });
  if (choice) await setFaceEngine(choice.label);
}
