import { isoDateTime, nullAsUndefined } from 'mapwright/codecs';
import { createPair, patchOf, validated } from 'mapwright/strict';
import { z } from 'zod';

const body = z.strictObject({
  title: z.string().min(1),
  is_done: z.boolean(),
  due_at: z.string().nullable(),
  labels: z.array(z.string().min(1)),
});

/** A task as it travels. */
type ApiTask = z.infer<typeof body>;

/** A task as the service holds it. */
export interface Task {
  title: string;
  done: boolean;
  dueAt?: Date;
  tags: string[];
}

export const task = createPair<ApiTask, Task>()(({ copy, field }) => [
  copy('title'),
  field('done', 'is_done'),
  copy.snake('dueAt', nullAsUndefined(isoDateTime)),
  field('tags', 'labels'),
]);

export const readTask = validated(task, { input: body });

/** `due_at: null` becomes `dueAt: undefined`, which `applyPatch` takes as "remove". */
export const readPatch = validated(patchOf(task), { input: body.partial() });
