declare module "virtual:reference" {
  const topics: import("./entry").Topic[];
  export default topics;
}
