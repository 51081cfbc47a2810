//! `@Slf4j` and its kin: a field that holds a logger.

use std::sync::LazyLock;

use super::refusal::Expanded;
use super::target::{Target, has_field};

/// Each annotation, its logger's type, and the call that makes one, where `OWN` is the class.
#[rustfmt::skip]
const LOGGERS: [(&str, &str, &str); 8] = [
    ("CommonsLog", "org.apache.commons.logging.Log",
     "org.apache.commons.logging.LogFactory.getLog(OWN)"),
    ("Flogger", "com.google.common.flogger.FluentLogger",
     "com.google.common.flogger.FluentLogger.forEnclosingClass()"),
    ("JBossLog", "org.jboss.logging.Logger", "org.jboss.logging.Logger.getLogger(OWN)"),
    ("Log", "java.util.logging.Logger", "java.util.logging.Logger.getLogger(OWN.getName())"),
    ("Log4j", "org.apache.log4j.Logger", "org.apache.log4j.Logger.getLogger(OWN)"),
    ("Log4j2", "org.apache.logging.log4j.Logger",
     "org.apache.logging.log4j.LogManager.getLogger(OWN)"),
    ("Slf4j", "org.slf4j.Logger", "org.slf4j.LoggerFactory.getLogger(OWN)"),
    ("XSlf4j", "org.slf4j.ext.XLogger", "org.slf4j.ext.XLoggerFactory.getXLogger(OWN)"),
];

/// A `topic` is a constant that only names the logger, so it is left out.
pub fn generate(target: &mut Target) -> Expanded {
    let name = target.config.get("lombok.log.fieldName").unwrap_or("log");
    let is_static = !target.config.is("lombok.log.fieldIsStatic", "false");
    let scope = if is_static { "static" } else { "" };
    for (annotation, ty, factory) in LOGGERS {
        if let Some(annotation) = target.annotation(annotation)
            && !has_field(target.class, name)
        {
            let logger = factory.replace("OWN", &format!("{}.class", target.name()));
            let text = format!("private {scope} final {ty} {name} = {logger};");
            target.add_field(&text, annotation.span)?;
        }
    }
    Ok(())
}

/// The library classes and methods that a logger's field names, and that its source file does not.
pub static NAMES: LazyLock<String> = LazyLock::new(|| {
    LOGGERS
        .iter()
        .map(|(_, ty, factory)| format!("{ty}; {factory}; "))
        .collect()
});
