/** Where the reader is in the reference. It outlasts the pane, which is closed and opened again. */
class LookUp {
  query = $state("");
  /** The id of the entry that is shown in place of the list. */
  entryId = $state<string>();
  /** The titles of the topics that are unfolded. */
  unfolded = $state<Record<string, boolean>>({});
  /** Set until the search field has taken the focus. */
  wantsFocus = $state(false);

  search(query: string): void {
    this.query = query;
    this.entryId = undefined;
  }
}

export const lookUp = new LookUp();
