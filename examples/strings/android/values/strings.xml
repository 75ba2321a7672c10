<?xml version="1.0" encoding="utf-8"?>
<resources xmlns:xliff="urn:oasis:names:tc:xliff:document:1.2">
    <string name="app_name">Lanternfall</string>
    <!-- The table shows each of these three ways of storing markup alike, and keeps it on saving. -->
    <string name="tide_alert">The tide turns in <b><xliff:g id="minutes">%1$d</xliff:g> minutes</b>.</string>
    <string name="terms"><![CDATA[By playing you accept the <a href="https://example.com/terms">terms</a>.]]></string>
    <string name="offline">You\'re &lt;i>offline&lt;/i>. Progress is kept on this device.</string>
    <plurals name="lanterns_lit">
        <item quantity="one"><b>%d</b> lantern lit</item>
        <item quantity="other"><b>%d</b> lanterns lit</item>
    </plurals>
    <string-array name="difficulties">
        <item>Calm</item>
        <item>Choppy</item>
        <item><b>Gale</b></item>
    </string-array>
</resources>
