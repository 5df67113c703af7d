<script lang="ts">
  import AppearanceOptions from "../../features/appearance/AppearanceOptions.svelte";
  import OfflineStatus from "../../features/offline/OfflineStatus.svelte";
  import KeyOptions from "../../features/palette/KeyOptions.svelte";
  import Switch from "../../ui/Switch.svelte";
  import type { IdeParts } from "../ide-parts";

  let { ide }: { ide: IdeParts } = $props();
  const { appearance, commands, doc, live, offlineCopy, runsAsYouType } = $derived(ide);
</script>

<AppearanceOptions {appearance} {commands} />
<Switch
  label="Run as you type"
  help="Each pause runs the sketch, if it compiles."
  isOn={runsAsYouType.value}
  set={(isOn) => (runsAsYouType.value = isOn)}
/>
<Switch
  label="Allow the network"
  help="This sketch alone may fetch from, and send to, any server. Allow it only for code that you trust."
  isOn={doc.sketch.network}
  set={(isOn) => live.setNetwork(isOn)}
/>
<KeyOptions {commands} />
<OfflineStatus copy={offlineCopy} />
