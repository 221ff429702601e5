package org.meander.launcher;

import java.io.IOException;
import java.io.StringReader;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Sets up the parts of the JDK that every command needs, on another core while the framework starts. */
final class HeadStart implements Runnable {
    private HeadStart() {}

    static void begin() {
        Thread thread = new Thread(new HeadStart(), "meander-head-start");
        thread.setDaemon(true);
        thread.start();
    }

    /** The components are described in XML, the options by annotations, and the stages of a job by digests. */
    @Override
    @SuppressWarnings("ReturnValueIgnored") // Only the loading matters.
    public void run() {
        try {
            SAXParserFactory factory = SAXParserFactory.newInstance();
            factory.setNamespaceAware(true);
            factory.newSAXParser().parse(new InputSource(new StringReader("<a b='c'/>")), new DefaultHandler());
            Runnable.class.getAnnotations();
            MessageDigest.getInstance("SHA-256").digest();
        } catch (ParserConfigurationException | SAXException | IOException | NoSuchAlgorithmException e) {
            // Whoever needs that part will report it.
        }
    }
}
