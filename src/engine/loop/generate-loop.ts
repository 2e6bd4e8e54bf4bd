import { atIndex } from '../../core/item-fault.js';
import { generate } from '../codegen.js';
import { type Fold, type MakeLoop, type Move, NOTHING } from './stage.js';

const MAX_CACHED = 200;
const cache = /* @__PURE__ */ new Map<string, MakeLoop>();
let generated = 0;

/**
 * Gives the generated loop for some moves, or `undefined` where code cannot be generated.
 *
 * `pipe` makes new closures at each call, so loops are cached by the text of their callbacks. One place in a program
 * then compiles once, and keeps call sites of its own for V8 to inline. The text is only a key, and is never run.
 */
export function generateLoop(moves: readonly Move[], fold: Fold | undefined): MakeLoop | undefined {
  const id = JSON.stringify([moves.map(({ kind, key, fn }) => [kind, key, textOf(fn)]), fold && textOf(fold.step)]);
  const make = cache.get(id) ?? write(moves, !!fold);
  if (make && !cache.has(id)) {
    if (cache.size >= MAX_CACHED) cache.delete(cache.keys().next().value as string);
    cache.set(id, make);
  }
  return make;
}

function textOf(fn: unknown): string {
  return Function.prototype.toString.call(fn).slice(0, 500);
}

function write(moves: readonly Move[], folds: boolean): MakeLoop | undefined {
  return generate<MakeLoop>((bind) => {
    const nothing = bind(NOTHING);
    const callbacks = moves.map((_, at) => `,f${at}=moves[${at}].fn`).join('');
    const counts = `${moves.map((_, at) => `n${at}=0,`).join('')}n=0`;

    /** Takes the item `v` through the moves. `dropped` is the statement for when a filter drops it. */
    const body = (dropped: string): string => {
      const lines = moves.map(({ kind, key }, at) => {
        const call = `f${at}(v,ctx,index)`;
        const value = key === undefined ? call : `(v==null?${call}:v[${JSON.stringify(key)}])`;
        return kind === 'map' ? `v=${value};` : `if(!${value})${dropped};index=n${at}++;`;
      });
      if (folds) lines.push('total=step(total,v,ctx,index);');
      return `let index=n++;try{${lines.join('\n')}}catch(e){throw ${bind(atIndex)}(e,index)}`;
    };

    // The loop over an array takes all it needs as parameters and locals, which V8 keeps in registers.
    const locals = `ctx,control,step${moves.map((_, at) => `,f${at}`).join('')}`;
    return `((drainList)=>function loop${generated++}(moves,fold,ctx,control){
const step=fold?.step${callbacks};let ${counts},total=fold?.start(),position=0;
return{
push(v){${body(`return ${nothing}`)}return v},
pull(list){let at=position;while(at<list.length&&!control.done){let v=list[at++];${body('continue')}position=at;return v}return ${nothing}},
drain(items){if(Array.isArray(items))return drainList(items,total,${locals});
for(let v of items){item:{${body('break item')}}if(control.done)break}return total},
total:()=>total}})((list,total,${locals})=>{let ${counts};
for(let at=0;at<list.length&&!control.done;at++){let v=list[at];${body('continue')}}return total})`;
  });
}
