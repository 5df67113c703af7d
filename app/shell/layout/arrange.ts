/** Under this width, at the usual text size, three columns would each be too narrow. */
const THREE_COLUMNS_PX = 1200;
/** Under this height the code cannot share its column with the stage. */
const TWO_ROWS_PX = 480;
const PHONE_PX = 600;

export interface Arrangement {
  /** Each is otherwise to the left of what follows it. */
  isGuideOnTop: boolean;
  isCodeOnTop: boolean;
  isStageOnTop: boolean;
}

/** Where the panes go in a window. The size is in pixels, divided by the text's scale. */
export function arrange(width: number, height: number, hasGuide: boolean): Arrangement {
  const isUpright = height > width && width < THREE_COLUMNS_PX;
  const isSqueezed = hasGuide && width < THREE_COLUMNS_PX && height >= TWO_ROWS_PX;
  return {
    isGuideOnTop: isUpright && width < PHONE_PX,
    isCodeOnTop: isUpright || isSqueezed,
    isStageOnTop: isUpright || !isSqueezed,
  };
}
