import type { Progress } from '../../engines/types';
import { InputError } from '../../model/errors';
import type { Geometry, Reading, Scene, Shape, Warning } from '../../model/scene';
import { readGeometry } from '../../read';
import { readBytes } from '../../read/binary';
import { ProgramReader, type ProgramScene } from './program';
import { chooseScene, type ChosenScene } from './scenes';
import type { Input, SceneSource } from './types';

/** One scene of the first input, with all the shapes of the added files. */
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

/** The warnings of a binary file have no place. */
type Read = Pick<Geometry, 'scenes'> & { warnings: (Partial<Warning> & { message: string })[] };

/** Reads a scene's inputs. It caches the last ones, so choosing another scene or hiding a shape reads nothing again. */
export class SceneLoader {
  private readonly programs = new ProgramReader();
  private cache: { text: string; options: string; geometry: Read }[] = [];

  load({ input, added = [], readings, scene }: SceneSource, progress: Progress): LoadedScene {
    this.cache.length = Math.min(this.cache.length, 1 + added.length);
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

  private add(
    to: LoadedScene,
    owner: number,
    input: Input,
    readings: SceneSource['readings'],
    progress: Progress,
  ): void {
    const prefix = `${input.id ?? input.fileName}|`;
    const own = Object.entries(readings).flatMap(([key, reading]): [string, Reading][] =>
      key.startsWith(prefix) ? [[key.slice(prefix.length), reading]] : [],
    );
    const { scenes, warnings } = this.readAdded(owner, input, Object.fromEntries(own), progress);
    for (const shape of scenes.flatMap((scene) => scene.shapes)) {
      to.shapes.push({ ...shape, key: prefix + shape.key, name: `${input.fileName}: ${shape.name}` });
      to.owners.push(owner);
    }
    for (const warning of warnings)
      to.warnings.push({ ...warning, message: `${input.fileName}: ${warning.message}`, owner });
    if (scenes.length === 0) to.warnings.push({ message: `No geometry was found in ${input.fileName}.`, owner });
  }

  /** An added file that cannot be read does not take the others' picture away. */
  private readAdded(slot: number, input: Input, readings: SceneSource['readings'], progress: Progress): Read {
    try {
      return this.read(slot, input, readings, progress);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { scenes: [], warnings: [{ message: error.message }] };
    }
  }

  private read(slot: number, input: Input, readings: SceneSource['readings'], progress: Progress): Read {
    const { text, bytes, companions, ...rest } = input;
    const options = JSON.stringify([rest, readings]);
    if (this.cache[slot]?.options === options && this.cache[slot].text === text) return this.cache[slot].geometry;
    // The old geometry goes first, so that two large ones are never held at once.
    delete this.cache[slot];
    const geometry = bytes
      ? withoutPlaces(readBytes(bytes, { ...rest, companions, readings, progress }))
      : readGeometry(text, { ...rest, readings, progress });
    this.cache[slot] = { text, options, geometry };
    return geometry;
  }
}

function withoutPlaces({ scenes, warnings }: Geometry): Read {
  return { scenes, warnings: warnings.map(({ message }) => ({ message })) };
}

/** A stop is a scene even if it has no shapes, so that the panel still lists its watches. */
function sceneOf({ shapes, warnings }: ProgramScene): { scenes: Scene[]; warnings: { message: string }[] } {
  const scenes = [{ name: 'Watches', span: { start: 0, end: 0 }, shapes }];
  return { scenes, warnings: warnings.map((message) => ({ message })) };
}
