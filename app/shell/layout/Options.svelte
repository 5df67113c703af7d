<script lang="ts">
  import AppearanceOptions from "../../features/appearance/AppearanceOptions.svelte";
  import KeyOptions from "../../features/palette/KeyOptions.svelte";
  import OfflineStatus from "../../features/offline/OfflineStatus.svelte";
  import Switch from "../../ui/Switch.svelte";
  import type { Workbench } from "../../document/sketch-document.svelte";

  let { workbench }: { workbench: Workbench } = $props();
</script>

<AppearanceOptions commands={workbench.commands} />
<Switch
  label="Run as you type"
  help="Each pause runs the sketch, if it compiles."
  isOn={workbench.runsAsYouType}
  set={(isOn) => (workbench.runsAsYouType = isOn)}
/>
<Switch
  label="Allow the network"
  help="This sketch alone may fetch from, and send to, any server. Allow it only for code that you trust."
  isOn={workbench.sketch.network}
  set={(isOn) => workbench.setNetwork(isOn)}
/>
<KeyOptions {workbench} />
<OfflineStatus />
