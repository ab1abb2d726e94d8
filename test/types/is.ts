type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `is<string>()(value)` compiles only if the value has exactly that type: `any` does not pass. */
export function is<Wanted>() {
  return <Got>(_value: Got, ..._proof: Same<Wanted, Got> extends true ? [] : [never]): true => true;
}
