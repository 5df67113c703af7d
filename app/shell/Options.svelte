<script lang="ts">
  import AppearanceOptions from "../appearance/AppearanceOptions.svelte";
  import KeyOptions from "../commands/KeyOptions.svelte";
  import OfflineStatus from "../offline/OfflineStatus.svelte";
  import Switch from "./Switch.svelte";
  import type { Workbench } from "./workbench.svelte";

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
