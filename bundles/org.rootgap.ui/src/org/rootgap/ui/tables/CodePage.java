package org.rootgap.ui.tables;

import java.nio.charset.Charset;

/** The code pages in which Windows saves text. The first is what is guessed. */
enum CodePage {
  WESTERN("Western European", "windows-1252"),
  CENTRAL("Central European", "windows-1250"),
  CYRILLIC("Cyrillic", "windows-1251"),
  GREEK("Greek", "windows-1253"),
  TURKISH("Turkish", "windows-1254"),
  HEBREW("Hebrew", "windows-1255"),
  ARABIC("Arabic", "windows-1256"),
  BALTIC("Baltic", "windows-1257"),
  VIETNAMESE("Vietnamese", "windows-1258"),
  THAI("Thai", "x-windows-874"),
  JAPANESE("Japanese", "windows-31j"),
  KOREAN("Korean", "x-windows-949"),
  SIMPLIFIED("Simplified Chinese", "GBK"),
  TRADITIONAL("Traditional Chinese", "x-windows-950");

  private final String script;
  private final String charset;

  CodePage(String script, String charset) {
    this.script = script;
    this.charset = charset;
  }

  String label() {
    return script + " text";
  }

  Charset charset() {
    return Charset.forName(charset);
  }
}
