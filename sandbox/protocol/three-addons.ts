/** The add-ons of three.js that a sketch can import, by their folder. */
export const ADDONS_BY_FOLDER = {
  controls:
    "ArcballControls DragControls FirstPersonControls FlyControls MapControls OrbitControls TrackballControls TransformControls",
  curves: "CurveExtras NURBSCurve",
  environments: "RoomEnvironment",
  geometries:
    "BoxLineGeometry ConvexGeometry ParametricGeometry RoundedBoxGeometry TeapotGeometry TextGeometry",
  lines: "Line2 LineGeometry LineMaterial LineSegments2 LineSegmentsGeometry Wireframe WireframeGeometry2",
  loaders: "FontLoader GLTFLoader HDRLoader MTLLoader OBJLoader PLYLoader RGBELoader STLLoader SVGLoader",
  math: "ImprovedNoise MeshSurfaceSampler SimplexNoise",
  objects: "MarchingCubes Reflector Sky",
  postprocessing:
    "AfterimagePass BloomPass BokehPass DotScreenPass EffectComposer FilmPass FXAAPass GlitchPass HalftonePass MaskPass " +
    "OutlinePass OutputPass Pass RenderPass RenderPixelatedPass ShaderPass TexturePass UnrealBloomPass",
  renderers: "CSS2DRenderer CSS3DRenderer",
  shaders:
    "BrightnessContrastShader CopyShader DotScreenShader FilmShader FXAAShader GammaCorrectionShader HorizontalBlurShader " +
    "HueSaturationShader KaleidoShader LuminosityShader MirrorShader RGBShiftShader SepiaShader SobelOperatorShader " +
    "VerticalBlurShader VignetteShader",
  utils: "BufferGeometryUtils SkeletonUtils",
};

/** Each as in `"controls/OrbitControls"`. */
export const THREE_ADDONS = Object.entries(ADDONS_BY_FOLDER).flatMap(([folder, names]) =>
  names.split(" ").map((name) => `${folder}/${name}`),
);
