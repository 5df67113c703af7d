// Beacons: in 3D, every note raises a column of light around a crystal.
import {
  createVisualisation,
  loop,
  pattern,
  tempo,
  threeLayer,
} from "attacca";
import * as THREE from "three";

tempo(104);
loop("drums", pattern("bd [~ bd] ~ bd, ~ cp, hh*8?").velocity(0.7));
loop("bass", "<d2 bb1 f2 c2>(3,8)", { instrument: "bass" });
loop(
  "bells",
  pattern("{d4 a4 f5 e5 a5 c5 g4 f4 d5 bb4 g5}%16").velocity(
    "[.7 .4 .5 .4]*4",
  ),
  {
    instrument: "pluck",
    delay: 0.4,
    reverb: 0.4,
  },
);

const { scene, camera, forEachNote } = threeLayer();
scene.background = new THREE.Color("#04030f");
scene.fog = new THREE.Fog("#04030f", 12, 40);
scene.add(
  new THREE.PolarGridHelper(30, 24, 15, 96, "#27306e", "#27306e"),
);
const sun = new THREE.DirectionalLight("#5fd4ff", 4);
sun.position.set(6, 8, 4);
scene.add(sun, new THREE.HemisphereLight("#3a1fd0", "#ff1f7a", 2.5));

const crystal = new THREE.Mesh(
  new THREE.IcosahedronGeometry(1.4),
  new THREE.MeshLambertMaterial({ flatShading: true }),
);
crystal.add(
  new THREE.LineSegments(
    new THREE.EdgesGeometry(
      crystal.geometry.clone().scale(1.3, 1.3, 1.3),
    ),
  ),
);
crystal.position.y = 3.6;
scene.add(crystal);

const sky = Array.from({ length: 900 }, () =>
  new THREE.Vector3().randomDirection().multiplyScalar(60),
);
scene.add(
  new THREE.Points(
    new THREE.BufferGeometry().setFromPoints(
      sky.filter(({ y }) => y > 0),
    ),
    new THREE.PointsMaterial({
      color: "#9fb0ff",
      size: 0.25,
      fog: false,
    }),
  ),
);

// A column is a tube of two rings of 17 points. The upper ring is transparent.
const column = new THREE.CylinderGeometry(
  0.25,
  0.25,
  1,
  16,
  1,
  true,
).translate(0, 0.5, 0);
const shades = Array.from({ length: 34 }, (_, point) => [
  1,
  1,
  1,
  point < 17 ? 0 : 0.7,
]);
column.setAttribute(
  "color",
  new THREE.Float32BufferAttribute(shades.flat(), 4),
);
const ring = new THREE.RingGeometry(0.96, 1, 96).rotateX(-Math.PI / 2);

const light = (color: string, vertexColors = false) =>
  new THREE.MeshBasicMaterial({
    color,
    vertexColors,
    blending: THREE.AdditiveBlending,
    transparent: true,
    depthWrite: false,
    side: THREE.DoubleSide,
    forceSinglePass: true,
  });

forEachNote(
  ({ group, noteNumber, attack, track, value, onRender }) => {
    if (track === "drums" && value !== "bd") return;
    const isKick = value === "bd";
    const colour = isKick
      ? "#4d5dff"
      : `hsl(${170 + (noteNumber % 12) * 17}, 100%, 60%)`;
    const ripple = new THREE.Mesh(ring, light(colour));
    const beam = new THREE.Mesh(column, light(colour, true));
    group.add(ripple);
    if (!isKick) {
      group.add(beam);
      group.position.setFromCylindricalCoords(
        noteNumber / 5 - 8,
        (noteNumber * 7 * Math.PI) / 6,
        0,
      );
    }
    onRender(({ time, releaseFactor }) => {
      const grown = 1 - Math.exp(-time / 120);
      beam.scale.set(
        releaseFactor,
        (3 + 9 * attack) * grown,
        releaseFactor,
      );
      ripple.scale.setScalar(0.3 + time / (isKick ? 130 : 1100));
      beam.material.opacity = ripple.material.opacity =
        releaseFactor ** 2;
    });
  },
  { release: 2200 },
);

createVisualisation
  .setup(({ onRender }) => {
    onRender(({ bar, audio }) => {
      crystal.rotation.set(bar / 2, bar, 0);
      crystal.scale.setScalar(1 + audio.level / 2);
      const distance = 17 / Math.min(1, camera.aspect);
      camera.position.setFromCylindricalCoords(
        distance,
        bar / 4,
        5.5 + 1.5 * Math.sin(bar / 2),
      );
      camera.lookAt(0, 2.5, 0);
    });
  })
  .render();
