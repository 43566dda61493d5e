/** electron-vite bundles the module on its own, and gives the path of the result. */
declare module '*?modulePath' {
  const path: string;
  export default path;
}
