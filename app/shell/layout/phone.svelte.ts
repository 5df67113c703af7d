import { innerWidth } from "svelte/reactivity/window";
import { isTouch } from "../../ui/touch";

export const PHONE_PX = 600;

/** A phone shows the picture, the code and Run. The rest is behind one button. */
class Phone {
  showsAll = $state(false);

  /** It is one also when it lies on its side. */
  get isIt(): boolean {
    return innerWidth.current! < PHONE_PX || (isTouch && Math.min(screen.width, screen.height) < PHONE_PX);
  }

  get isSpare(): boolean {
    return this.isIt && !this.showsAll;
  }
}

export const phone = new Phone();
