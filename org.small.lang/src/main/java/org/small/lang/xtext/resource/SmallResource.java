package org.small.lang.xtext.resource;

import com.google.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.emf.common.util.WrappedException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.diagnostics.DiagnosticMessage;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.eclipse.xtext.util.Triple;
import org.small.lang.model.limit.DeepStack;
import org.small.lang.model.limit.Limit;
import org.small.lang.model.limit.LimitExceeded;
import org.small.lang.model.limit.Limits;
import org.small.lang.model.limit.Work;
import org.small.lang.model.text.Source;
import org.small.lang.notation.source.Document;
import org.small.lang.notation.source.SourceFiles;
import org.small.lang.rules.load.Languages;

/** A file of any of the three kinds. It is decoded and limited as on the command line, and loading it never fails. */
public class SmallResource extends LazyLinkingResource {
    @Inject
    private Languages shared;

    private SourceFiles.Result content = new SourceFiles.Read(new Source("", ""));

    public SmallResource() {
        setTrackingModification(true);
    }

    public static SmallResource of(EObject element) {
        return (SmallResource) element.eResource();
    }

    /** The text, or why there is none. */
    SourceFiles.Result content() {
        return content;
    }

    private String text() {
        return content instanceof SourceFiles.Read read ? read.source().text() : "";
    }

    public Document document() {
        return cached(
                Document.class,
                () -> Document.of(new Source(files().own().toString(), text()), Work.uncounted(Limits.STANDARD)));
    }

    /** Its resource set, as it was when a name in this text was first looked up. */
    public ResourceFiles files() {
        return cached(ResourceFiles.class, () -> new ResourceFiles(this));
    }

    public Languages languages(ResourceFiles files) {
        return shared.over(files);
    }

    /** A value that is kept until this resource changes or is linked again. */
    public <T> T cached(Object key, Supplier<T> value) {
        return getCache().get(key, this, value::get);
    }

    @Override
    protected void doLoad(InputStream input, Map<?, ?> options) throws IOException {
        content = input instanceof LazyStringInputStream typed
                ? new SourceFiles.Read(new Source("", typed.getString()))
                : SourceFiles.decode(
                        input.readNBytes(Work.uncounted(Limits.STANDARD).limit(Limit.FILE_BYTES) + 1),
                        "",
                        Limits.STANDARD);
        prepareParser();
        DeepStack.call(() -> {
            updateInternalState(getParseResult(), parse());
            return this;
        });
        if (options != null && Boolean.TRUE.equals(options.get(OPTION_RESOLVE_ALL))) {
            EcoreUtil.resolveAll(this);
        }
    }

    /** Called before each parse. */
    protected void prepareParser() {}

    /** A text that passes a limit has an empty outline, and the validator says which limit. */
    private IParseResult parse() {
        try {
            return DeepStack.call(() -> getParser().parse(new StringReader(text())));
        } catch (LimitExceeded exceeded) {
            return getParser().parse(new StringReader(" ".repeat(text().length())));
        }
    }

    /** An edit may change the layout of any part, so all is read again. */
    @Override
    public void update(int offset, int replacedLength, String replacement) {
        try {
            reparse(new StringBuilder(text())
                    .replace(offset, offset + replacedLength, replacement)
                    .toString());
        } catch (IOException failure) {
            throw new WrappedException(failure);
        }
    }

    /** Linking is no change to the model. */
    @Override
    protected void doLinking() {
        boolean modified = isModified();
        super.doLinking();
        setModified(modified);
    }

    /** Writes the text, in UTF-8. Xtext's serializer knows neither the layout nor the comments, and would lose both. */
    @Override
    public void doSave(OutputStream output, Map<?, ?> options) throws IOException {
        if (isModified() || getParseResult() == null || content instanceof SourceFiles.Refused) {
            throw new IOException(getURI() + " can be saved only as text: change it with update or reparse");
        }
        output.write(text().getBytes(StandardCharsets.UTF_8));
    }

    /** EMF empties a file before it writes, so a save that is refused must be tried in memory. */
    @Override
    public void save(Map<?, ?> options) throws IOException {
        doSave(OutputStream.nullOutputStream(), options);
        super.save(options);
    }

    /** The validator reports a name that means nothing, in better words than the linker has. */
    @Override
    protected DiagnosticMessage createDiagnosticMessage(Triple<EObject, EReference, INode> reference) {
        return null;
    }

    /** The smallest element that has the character at the offset, or else the root. */
    public EObject elementAt(int offset) {
        ILeafNode leaf = NodeModelUtils.findLeafNodeAtOffset(getParseResult().getRootNode(), offset);
        EObject element = leaf == null ? null : NodeModelUtils.findActualSemanticObjectFor(leaf);
        return element == null ? getParseResult().getRootASTElement() : element;
    }
}
