//@ rule: lexical.reserved.whole-word, calls.signature.name
// Other languages reserve these words, or use them in every object or in the code that is generated for them.
class Words {
  construct new() {}
  abstract { "abstract" }
  and { "and" }
  arguments { "arguments" }
  assert { "assert" }
  async { "async" }
  await { "await" }
  base { "base" }
  bool { "bool" }
  case { "case" }
  catch { "catch" }
  chan { "chan" }
  char { "char" }
  comptime { "comptime" }
  const { "const" }
  debugger { "debugger" }
  def { "def" }
  default { "default" }
  defer { "defer" }
  del { "del" }
  delete { "delete" }
  do { "do" }
  double { "double" }
  elif { "elif" }
  elseif { "elseif" }
  end { "end" }
  enum { "enum" }
  error { "error" }
  eval { "eval" }
  event { "event" }
  except { "except" }
  export { "export" }
  extends { "extends" }
  final { "final" }
  finally { "finally" }
  float { "float" }
  fn { "fn" }
  from { "from" }
  func { "func" }
  function { "function" }
  global { "global" }
  go { "go" }
  goto { "goto" }
  impl { "impl" }
  instanceof { "instanceof" }
  int { "int" }
  interface { "interface" }
  lambda { "lambda" }
  let { "let" }
  local { "local" }
  long { "long" }
  loop { "loop" }
  match { "match" }
  mod { "mod" }
  mut { "mut" }
  namespace { "namespace" }
  native { "native" }
  new { "new" }
  nil { "nil" }
  nonlocal { "nonlocal" }
  not { "not" }
  object { "object" }
  or { "or" }
  out { "out" }
  package { "package" }
  pass { "pass" }
  private { "private" }
  pub { "pub" }
  public { "public" }
  raise { "raise" }
  range { "range" }
  ref { "ref" }
  repeat { "repeat" }
  select { "select" }
  self { "self" }
  string { "string" }
  struct { "struct" }
  switch { "switch" }
  then { "then" }
  throw { "throw" }
  try { "try" }
  typeof { "typeof" }
  undefined { "undefined" }
  unreachable { "unreachable" }
  until { "until" }
  use { "use" }
  void { "void" }
  with { "with" }
  yield { "yield" }
  apply { "apply" }
  args { "args" }
  bind { "bind" }
  call { "call" }
  caller { "caller" }
  clone { "clone" }
  cls { "cls" }
  constructor { "constructor" }
  env { "env" }
  equals { "equals" }
  exports { "exports" }
  finalize { "finalize" }
  frame { "frame" }
  getClass { "getClass" }
  hashCode { "hashCode" }
  hasOwnProperty { "hasOwnProperty" }
  i32 { "i32" }
  init { "init" }
  isPrototypeOf { "isPrototypeOf" }
  it { "it" }
  iter { "iter" }
  iterator { "iterator" }
  len { "len" }
  length { "length" }
  main { "main" }
  make { "make" }
  memory { "memory" }
  module { "module" }
  name { "name" }
  notify { "notify" }
  print { "print" }
  proto__ { "proto__" }
  prototype { "prototype" }
  r0 { "r0" }
  require { "require" }
  result { "result" }
  ret { "ret" }
  scope { "scope" }
  seq { "seq" }
  stack { "stack" }
  t0 { "t0" }
  table { "table" }
  temp { "temp" }
  that { "that" }
  tmp { "tmp" }
  toJSON { "toJSON" }
  toLocaleString { "toLocaleString" }
  v1 { "v1" }
  valueOf { "valueOf" }
  vm { "vm" }
  wait { "wait" }
  class_ { "class_" }
  default_ { "default_" }
  end_ { "end_" }
  new_ { "new_" }
  self_ { "self_" }
}
var w = Words.new()
System.print([w.abstract, w.and, w.arguments, w.assert].join(" ")) //> abstract and arguments assert
System.print([w.async, w.await, w.base, w.bool].join(" ")) //> async await base bool
System.print([w.case, w.catch, w.chan, w.char].join(" ")) //> case catch chan char
System.print([w.comptime, w.const, w.debugger, w.def].join(" ")) //> comptime const debugger def
System.print([w.default, w.defer, w.del, w.delete].join(" ")) //> default defer del delete
System.print([w.do, w.double, w.elif, w.elseif].join(" ")) //> do double elif elseif
System.print([w.end, w.enum, w.error, w.eval].join(" ")) //> end enum error eval
System.print([w.event, w.except, w.export, w.extends].join(" ")) //> event except export extends
System.print([w.final, w.finally, w.float, w.fn].join(" ")) //> final finally float fn
System.print([w.from, w.func, w.function, w.global].join(" ")) //> from func function global
System.print([w.go, w.goto, w.impl, w.instanceof].join(" ")) //> go goto impl instanceof
System.print([w.int, w.interface, w.lambda, w.let].join(" ")) //> int interface lambda let
System.print([w.local, w.long, w.loop, w.match].join(" ")) //> local long loop match
System.print([w.mod, w.mut, w.namespace, w.native].join(" ")) //> mod mut namespace native
System.print([w.new, w.nil, w.nonlocal, w.not].join(" ")) //> new nil nonlocal not
System.print([w.object, w.or, w.out, w.package].join(" ")) //> object or out package
System.print([w.pass, w.private, w.pub, w.public].join(" ")) //> pass private pub public
System.print([w.raise, w.range, w.ref, w.repeat].join(" ")) //> raise range ref repeat
System.print([w.select, w.self, w.string, w.struct].join(" ")) //> select self string struct
System.print([w.switch, w.then, w.throw, w.try].join(" ")) //> switch then throw try
System.print([w.typeof, w.undefined, w.unreachable, w.until].join(" ")) //> typeof undefined unreachable until
System.print([w.use, w.void, w.with, w.yield].join(" ")) //> use void with yield
System.print([w.apply, w.args, w.bind, w.call].join(" ")) //> apply args bind call
System.print([w.caller, w.clone, w.cls, w.constructor].join(" ")) //> caller clone cls constructor
System.print([w.env, w.equals, w.exports, w.finalize].join(" ")) //> env equals exports finalize
System.print([w.frame, w.getClass, w.hashCode, w.hasOwnProperty].join(" ")) //> frame getClass hashCode hasOwnProperty
System.print([w.i32, w.init, w.isPrototypeOf, w.it].join(" ")) //> i32 init isPrototypeOf it
System.print([w.iter, w.iterator, w.len, w.length].join(" ")) //> iter iterator len length
System.print([w.main, w.make, w.memory, w.module].join(" ")) //> main make memory module
System.print([w.name, w.notify, w.print, w.proto__].join(" ")) //> name notify print proto__
System.print([w.prototype, w.r0, w.require, w.result].join(" ")) //> prototype r0 require result
System.print([w.ret, w.scope, w.seq, w.stack].join(" ")) //> ret scope seq stack
System.print([w.t0, w.table, w.temp, w.that].join(" ")) //> t0 table temp that
System.print([w.tmp, w.toJSON, w.toLocaleString, w.v1].join(" ")) //> tmp toJSON toLocaleString v1
System.print([w.valueOf, w.vm, w.wait, w.class_].join(" ")) //> valueOf vm wait class_
System.print([w.default_, w.end_, w.new_, w.self_].join(" ")) //> default_ end_ new_ self_
