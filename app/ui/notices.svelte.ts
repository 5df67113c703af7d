export interface Notice {
  /** A newer notice on the same topic replaces the older one. */
  topic: string;
  text: string;
  action?: { label: string; perform: () => void };
  /** Called when it is dismissed. It is not called after its action, or when a newer notice replaces it. */
  dismissed?: () => void;
  /** Whether it goes when another sketch is opened. */
  endsWithSketch?: boolean;
}

/** What the IDE has to tell the user, until they dismiss it or it stops being true. */
export class Notices {
  all = $state.raw<Notice[]>([]);

  show(notice: Notice): void {
    this.all = [...this.all.filter(({ topic }) => topic !== notice.topic), notice];
  }

  dismiss(topic: string): void {
    this.#take(topic)?.dismissed?.();
  }

  act(topic: string): void {
    this.#take(topic)?.action?.perform();
  }

  sketchClosed(): void {
    this.all = this.all.filter((notice) => !notice.endsWithSketch);
  }

  #take(topic: string): Notice | undefined {
    const notice = this.all.find((each) => each.topic === topic);
    this.all = this.all.filter((each) => each !== notice);
    return notice;
  }
}
