//@ rule: modules.path.relative
// The extension tells them apart.
import "./garden" for Rose
System.print(Rose) //> red
