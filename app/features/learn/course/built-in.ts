import { nameOf } from "../../../document/sketch/file-rules";
import { readWorkshop } from "../workshop/read-workshop";
import type { Workshop } from "../workshop/workshop";

const texts = import.meta.glob<string>("../../../../examples/lessons/*.{md,ts}", {
  query: "?raw",
  import: "default",
  eager: true,
});

/** No workshop can have this id, so none can replace the course or its progress. */
export const COURSE_ID = "";

/** The course, which is written as any workshop is. */
export function builtInCourse(): Workshop {
  const files = Object.entries(texts).map(([path, text]) => ({ name: nameOf(path), text }));
  return { ...readWorkshop({ name: "Course", texts: files, assets: [] }), id: COURSE_ID };
}
