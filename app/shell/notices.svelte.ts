export interface Notice {
  /** A newer notice on the same topic takes the place of the older. */
  topic: string;
  text: string;
  action?: { label: string; perform: () => void };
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
    this.all = this.all.filter((notice) => notice.topic !== topic);
  }

  sketchClosed(): void {
    this.all = this.all.filter((notice) => !notice.endsWithSketch);
  }
}
