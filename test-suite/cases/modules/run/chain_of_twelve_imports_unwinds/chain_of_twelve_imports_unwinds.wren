//@ rule: modules.run.at-import, modules.as.renames
// Every module is still running when the last one starts. Nothing that an import holds may be left behind.
import "./december" for Days
System.gc()
import "./june" for Days as Half
System.print([Half, Days]) //> [181, 365]
