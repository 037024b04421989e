/** Raw DEFLATE, primed with the format's own words so that small instances make short links. */

import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';

/** Part of link version 1. Changing one byte would break every link ever made. */
const FIRST_WORDS =
  '"period_names":["currency":"whole_units":false,"final_backlog":"forbidden","initial_age":' +
  '"pm_required":["pm_forbidden":["max_pm":"gamma""lognormal","mu":"sigma":"exponential",' +
  '"mean":"table","failures":["initial_inventory":"capacity_use":"setup_time":null,"view":{' +
  '"options":{"policy":"integrated""cyclical""sequential""production_first","method":"auto"' +
  '"glpk""enumerate""branch_and_price","time_limit":"gap":{"instance":{"format":1,"name":"' +
  '","time_unit":"week""month","period_length":1,"machine":{"rate":,"pm_cost":,"pm_time":0.0' +
  ',"repair_cost":,"repair_time":0.0,"lifetime":{"distribution":"weibull","shape":,"scale":' +
  '}},"products":[{"name":"","demand":[],"holding_cost":,"backorder_cost":,"setup_cost":' +
  ',"unit_cost":},{"name":"}]},"plan":{"pm":[1,0,0,0,1,0,0],"products":[{"production":[' +
  ']},{"production":[]}],"optimal":true}}';

/** Part of link version 2, and as fixed. */
const PLANT_WORDS =
  '"confidence":0.9,"max_age":"initial_backlog":"safety_stock":"shortfall_cost":"min_lot":' +
  '"lot_multiple":"overtime_limit":0.,"overtime_cost":"stop_cost":"running_time":[1,1,' +
  '"services":[{"name":"","cost":,"time":0.0,"age_kept":0.5}]"components":[{"name":"","stage":"' +
  '"routes":[{"machine":""},{"machine":"{"format":2,"crews":1,"machines":[{"name":"Machine ' +
  '"plan":{"machines":[{"components":[{"pm":[0,0,0],"service":[0,0,1,0,0]},{"pm":[';

const dictionaryOf = (version: number) => strToU8((version > 1 ? PLANT_WORDS : '') + FIRST_WORDS);

/** DEFLATE expands at most 1,032-fold, so a step overshoots the limit by about 1 MB at most. */
const STEP_BYTES = 1024;

export function compress(text: Uint8Array, version: number, level: 1 | 6): Uint8Array {
  return deflateSync(text, { level, dictionary: dictionaryOf(version) });
}

/** Gives up, with undefined, as soon as the text passes `maxBytes`. Throws on a broken stream. */
export function expand(packed: Uint8Array, version: number, maxBytes: number): string | undefined {
  const parts: Uint8Array[] = [];
  let size = 0;
  const inflate = new Inflate({ dictionary: dictionaryOf(version) }, (part) => {
    parts.push(part);
    size += part.length;
  });
  for (let at = 0; at < packed.length; at += STEP_BYTES) {
    inflate.push(packed.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= packed.length);
    if (size > maxBytes) return undefined;
  }
  const whole = new Uint8Array(size);
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return strFromU8(whole);
}
