/** Sets a field, or takes it away when it is left empty. */
export function setField<Item extends object, Key extends keyof Item>(
  item: Item,
  key: Key,
  value: Item[Key] | undefined,
): void {
  if (value === undefined || value === '') delete item[key]
  else item[key] = value
}
