//@ rule: lexical.reserved.whole-word, classes.static.definition
// Other languages reserve these words, or use them in every object or in the code that is generated for them.
class W {
  static abstract() { "abstract" }
  static and() { "and" }
  static arguments() { "arguments" }
  static assert() { "assert" }
  static async() { "async" }
  static await() { "await" }
  static base() { "base" }
  static bool() { "bool" }
  static case() { "case" }
  static catch() { "catch" }
  static chan() { "chan" }
  static char() { "char" }
  static comptime() { "comptime" }
  static const() { "const" }
  static debugger() { "debugger" }
  static def() { "def" }
  static default() { "default" }
  static defer() { "defer" }
  static del() { "del" }
  static delete() { "delete" }
  static do() { "do" }
  static double() { "double" }
  static elif() { "elif" }
  static elseif() { "elseif" }
  static end() { "end" }
  static enum() { "enum" }
  static error() { "error" }
  static eval() { "eval" }
  static event() { "event" }
  static except() { "except" }
  static export() { "export" }
  static extends() { "extends" }
  static final() { "final" }
  static finally() { "finally" }
  static float() { "float" }
  static fn() { "fn" }
  static from() { "from" }
  static func() { "func" }
  static function() { "function" }
  static global() { "global" }
  static go() { "go" }
  static goto() { "goto" }
  static impl() { "impl" }
  static instanceof() { "instanceof" }
  static int() { "int" }
  static interface() { "interface" }
  static lambda() { "lambda" }
  static let() { "let" }
  static local() { "local" }
  static long() { "long" }
  static loop() { "loop" }
  static match() { "match" }
  static mod() { "mod" }
  static mut() { "mut" }
  static namespace() { "namespace" }
  static native() { "native" }
  static new() { "new" }
  static nil() { "nil" }
  static nonlocal() { "nonlocal" }
  static not() { "not" }
  static object() { "object" }
  static or() { "or" }
  static out() { "out" }
  static package() { "package" }
  static pass() { "pass" }
  static private() { "private" }
  static pub() { "pub" }
  static public() { "public" }
  static raise() { "raise" }
  static range() { "range" }
  static ref() { "ref" }
  static repeat() { "repeat" }
  static select() { "select" }
  static self() { "self" }
  static string() { "string" }
  static struct() { "struct" }
  static switch() { "switch" }
  static then() { "then" }
  static throw() { "throw" }
  static try() { "try" }
  static typeof() { "typeof" }
  static undefined() { "undefined" }
  static unreachable() { "unreachable" }
  static until() { "until" }
  static use() { "use" }
  static void() { "void" }
  static with() { "with" }
  static yield() { "yield" }
  static apply() { "apply" }
  static args() { "args" }
  static bind() { "bind" }
  static call() { "call" }
  static caller() { "caller" }
  static clone() { "clone" }
  static cls() { "cls" }
  static constructor() { "constructor" }
  static env() { "env" }
  static equals() { "equals" }
  static exports() { "exports" }
  static finalize() { "finalize" }
  static frame() { "frame" }
  static getClass() { "getClass" }
  static hashCode() { "hashCode" }
  static hasOwnProperty() { "hasOwnProperty" }
  static i32() { "i32" }
  static init() { "init" }
  static isPrototypeOf() { "isPrototypeOf" }
  static it() { "it" }
  static iter() { "iter" }
  static iterator() { "iterator" }
  static len() { "len" }
  static length() { "length" }
  static main() { "main" }
  static make() { "make" }
  static memory() { "memory" }
  static module() { "module" }
  static name() { "name" }
  static notify() { "notify" }
  static print() { "print" }
  static proto__() { "proto__" }
  static prototype() { "prototype" }
  static r0() { "r0" }
  static require() { "require" }
  static result() { "result" }
  static ret() { "ret" }
  static scope() { "scope" }
  static seq() { "seq" }
  static stack() { "stack" }
  static t0() { "t0" }
  static table() { "table" }
  static temp() { "temp" }
  static that() { "that" }
  static tmp() { "tmp" }
  static toJSON() { "toJSON" }
  static toLocaleString() { "toLocaleString" }
  static v1() { "v1" }
  static valueOf() { "valueOf" }
  static vm() { "vm" }
  static wait() { "wait" }
  static class_() { "class_" }
  static default_() { "default_" }
  static end_() { "end_" }
  static new_() { "new_" }
  static self_() { "self_" }
}
System.print([W.abstract(), W.and(), W.arguments(), W.assert()].join(" ")) //> abstract and arguments assert
System.print([W.async(), W.await(), W.base(), W.bool()].join(" ")) //> async await base bool
System.print([W.case(), W.catch(), W.chan(), W.char()].join(" ")) //> case catch chan char
System.print([W.comptime(), W.const(), W.debugger(), W.def()].join(" ")) //> comptime const debugger def
System.print([W.default(), W.defer(), W.del(), W.delete()].join(" ")) //> default defer del delete
System.print([W.do(), W.double(), W.elif(), W.elseif()].join(" ")) //> do double elif elseif
System.print([W.end(), W.enum(), W.error(), W.eval()].join(" ")) //> end enum error eval
System.print([W.event(), W.except(), W.export(), W.extends()].join(" ")) //> event except export extends
System.print([W.final(), W.finally(), W.float(), W.fn()].join(" ")) //> final finally float fn
System.print([W.from(), W.func(), W.function(), W.global()].join(" ")) //> from func function global
System.print([W.go(), W.goto(), W.impl(), W.instanceof()].join(" ")) //> go goto impl instanceof
System.print([W.int(), W.interface(), W.lambda(), W.let()].join(" ")) //> int interface lambda let
System.print([W.local(), W.long(), W.loop(), W.match()].join(" ")) //> local long loop match
System.print([W.mod(), W.mut(), W.namespace(), W.native()].join(" ")) //> mod mut namespace native
System.print([W.new(), W.nil(), W.nonlocal(), W.not()].join(" ")) //> new nil nonlocal not
System.print([W.object(), W.or(), W.out(), W.package()].join(" ")) //> object or out package
System.print([W.pass(), W.private(), W.pub(), W.public()].join(" ")) //> pass private pub public
System.print([W.raise(), W.range(), W.ref(), W.repeat()].join(" ")) //> raise range ref repeat
System.print([W.select(), W.self(), W.string(), W.struct()].join(" ")) //> select self string struct
System.print([W.switch(), W.then(), W.throw(), W.try()].join(" ")) //> switch then throw try
System.print([W.typeof(), W.undefined(), W.unreachable(), W.until()].join(" ")) //> typeof undefined unreachable until
System.print([W.use(), W.void(), W.with(), W.yield()].join(" ")) //> use void with yield
System.print([W.apply(), W.args(), W.bind(), W.call()].join(" ")) //> apply args bind call
System.print([W.caller(), W.clone(), W.cls(), W.constructor()].join(" ")) //> caller clone cls constructor
System.print([W.env(), W.equals(), W.exports(), W.finalize()].join(" ")) //> env equals exports finalize
System.print([W.frame(), W.getClass(), W.hashCode(), W.hasOwnProperty()].join(" ")) //> frame getClass hashCode hasOwnProperty
System.print([W.i32(), W.init(), W.isPrototypeOf(), W.it()].join(" ")) //> i32 init isPrototypeOf it
System.print([W.iter(), W.iterator(), W.len(), W.length()].join(" ")) //> iter iterator len length
System.print([W.main(), W.make(), W.memory(), W.module()].join(" ")) //> main make memory module
System.print([W.name(), W.notify(), W.print(), W.proto__()].join(" ")) //> name notify print proto__
System.print([W.prototype(), W.r0(), W.require(), W.result()].join(" ")) //> prototype r0 require result
System.print([W.ret(), W.scope(), W.seq(), W.stack()].join(" ")) //> ret scope seq stack
System.print([W.t0(), W.table(), W.temp(), W.that()].join(" ")) //> t0 table temp that
System.print([W.tmp(), W.toJSON(), W.toLocaleString(), W.v1()].join(" ")) //> tmp toJSON toLocaleString v1
System.print([W.valueOf(), W.vm(), W.wait(), W.class_()].join(" ")) //> valueOf vm wait class_
System.print([W.default_(), W.end_(), W.new_(), W.self_()].join(" ")) //> default_ end_ new_ self_
