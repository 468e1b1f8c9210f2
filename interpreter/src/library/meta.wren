// Spec: meta
class Meta {
  static eval(source) {
    compileOrAbort_(source).call()
  }
}
