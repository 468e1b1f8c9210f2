//@ rule: modules.failure.not-found
// The line is that of the import, not of the call.
class Plugin {
  static load() {
    import "./nowhere/absent" for Feature //! runtime error
  }
}
Plugin.load()
