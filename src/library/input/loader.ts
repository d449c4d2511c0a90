import { isDeepStrictEqual } from 'node:util';
import type { Progress } from '../../engines/types';
import type { Geometry, Reading, Scene, Shape, Warning } from '../../model/scene';
import { readGeometry } from '../../read';
import type { Input, Job } from '../../worker/messages';
import { ProgramReader, type ProgramScene } from './program';
import { chooseScene, type ChosenScene } from './scenes';

/** A scene of the first input, joined by all that the others hold. */
export interface LoadedScene {
  scenes: Scene[];
  chosen?: ChosenScene;
  /** Where the first input is a program. Its shapes come first. */
  program?: ProgramScene;
  shapes: Shape[];
  /** For each shape, the index of its input. */
  owners: number[];
  warnings: (Partial<Warning> & { message: string; owner: number })[];
}

/** Reads a job's inputs. Choosing another scene or hiding a shape needs no new reading, so the last ones are kept. */
export class SceneLoader {
  private readonly programs = new ProgramReader();
  private kept: { of: unknown; geometry: Geometry }[] = [];

  load({ input, added = [], readings, scene }: Job, progress: Progress): LoadedScene {
    this.kept.length = Math.min(this.kept.length, 1 + added.length);
    const program = 'kind' in input ? this.programs.read(input, readings, progress) : undefined;
    const { scenes, warnings } = 'kind' in input ? sceneOf(program!) : this.read(0, input, readings, progress);
    const chosen = scenes.length > 0 ? chooseScene(scenes, scene) : undefined;
    const shapes = chosen ? [...scenes[chosen.index].shapes] : [];
    const loaded: LoadedScene = {
      scenes,
      chosen,
      program,
      shapes,
      owners: shapes.map(() => 0),
      warnings: warnings.map((warning) => ({ ...warning, owner: 0 })),
    };
    added.forEach((other, i) => {
      if ('unavailable' in other) loaded.warnings.push({ message: other.unavailable, owner: i + 1 });
      else this.add(loaded, i + 1, other, readings, progress);
    });
    return loaded;
  }

  private add(to: LoadedScene, owner: number, input: Input, readings: Job['readings'], progress: Progress): void {
    const prefix = `${input.id ?? input.fileName}|`;
    const own = Object.entries(readings).flatMap(([key, reading]): [string, Reading][] =>
      key.startsWith(prefix) ? [[key.slice(prefix.length), reading]] : [],
    );
    const { scenes, warnings } = this.read(owner, input, Object.fromEntries(own), progress);
    for (const shape of scenes.flatMap((scene) => scene.shapes)) {
      to.shapes.push({ ...shape, key: prefix + shape.key, name: `${input.fileName}: ${shape.name}` });
      to.owners.push(owner);
    }
    for (const warning of warnings)
      to.warnings.push({ ...warning, message: `${input.fileName}: ${warning.message}`, owner });
    if (scenes.length === 0) to.warnings.push({ message: `No geometry was found in ${input.fileName}.`, owner });
  }

  private read(slot: number, input: Input, readings: Job['readings'], progress: Progress): Geometry {
    const of = { input, readings };
    if (isDeepStrictEqual(this.kept[slot]?.of, of)) return this.kept[slot].geometry;
    delete this.kept[slot];
    const { text, ...options } = input;
    return (this.kept[slot] = { of, geometry: readGeometry(text, { ...options, readings, progress }) }).geometry;
  }
}

/** It is a scene even with no shapes, so that its watches stay on show. */
function sceneOf({ shapes, warnings }: ProgramScene): { scenes: Scene[]; warnings: { message: string }[] } {
  const scenes = [{ name: 'Watches', span: { start: 0, end: 0 }, shapes }];
  return { scenes, warnings: warnings.map((message) => ({ message })) };
}
