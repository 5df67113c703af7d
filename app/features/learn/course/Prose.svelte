<script lang="ts">
  import { presentName, RENAMED_COMMANDS } from "../../../document/formats/renames";
  import Markdown from "../markdown/Markdown.svelte";
  import { pictureIn } from "../workshop/pictures";
  import { isWholeSketch, type Lesson } from "../workshop/workshop";
  import type { CourseState } from "./course-state.svelte";

  interface Props {
    courseState: CourseState;
    text: string;
    /** The lesson that the text belongs to. Without one, the text is the workshop's introduction. */
    lesson?: Lesson;
  }

  let { courseState, text, lesson }: Props = $props();
  const { workshop, host } = $derived(courseState);

  /** A command without keys is found by its title in the palette. */
  function keysOf(writtenId: string): string | undefined {
    const id = presentName(RENAMED_COMMANDS, writtenId);
    return host.commands.keysOf(id) ?? host.commands.get(id)?.title;
  }
</script>

{#if text}
  <Markdown
    {text}
    {keysOf}
    run={lesson && ((source) => courseState.openExample(lesson, source))}
    mayRun={isWholeSketch}
    picture={(path) => pictureIn(workshop.handout, (lesson ?? workshop).file, path)}
  />
{/if}
