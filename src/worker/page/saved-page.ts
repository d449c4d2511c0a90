import { restoreShape, type SavedScenes } from '../../library/export/saved-scenes';
import type { LoadedScene } from '../../library/input/loader';
import { chooseScene } from '../../library/input/scenes';
import type { SceneSource } from '../../library/input/types';
import type { Scene } from '../../library/model';
import type { PageChoices, VerdictSummary } from '../../protocol';
import { requestOf } from '../call-request';
import type { Job } from '../messages';

/** The scenes of a saved web page. It takes the place of the loader that reads files. */
export class SavedPage {
  private readonly scenes: Scene[];

  constructor(private readonly saved: SavedScenes) {
    this.scenes = saved.scenes.map(({ name, yDown, shapes, empties }) => ({
      name,
      yDown,
      span: { start: 0, end: 0 },
      shapes: shapes.map(restoreShape),
      empties: empties.map(restoreShape),
    }));
  }

  jobFor({ scene = this.saved.first, hidden }: PageChoices): Job {
    const { title, maxVertices, tolerance, engine } = this.saved;
    const input = { text: '', fileName: title, languageId: 'plaintext' };
    return {
      input,
      title,
      viewId: 'page',
      scene: { index: scene },
      readings: {},
      hidden,
      maxVertices,
      tolerance,
      engine,
    };
  }

  load(source: SceneSource): LoadedScene {
    const { scenes } = this;
    const chosen = chooseScene(scenes, source.scene);
    const { shapes } = scenes[chosen.index];
    const warnings = this.saved.scenes[chosen.index].warnings.map((message) => ({ message, owner: 0 }));
    return { scenes, chosen, shapes, owners: shapes.map(() => 0), warnings };
  }

  verdictsOf(scene: number): VerdictSummary[] {
    return this.saved.scenes[scene].calls.map(({ why, ...call }) => ({
      ...call,
      why: why && { scene: why.scene, request: requestOf(why, why.keys), witness: why.witness },
    }));
  }
}
