package org.small.lang.xtext.resource;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.URIConverter;
import org.small.lang.model.limit.Limits;
import org.small.lang.model.text.Source;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.notation.source.FileStore;
import org.small.lang.notation.source.SourceFiles;
import org.small.lang.rules.dsl.outline.Header;
import org.small.lang.rules.load.Origin;

/**
 * The files that one resource sees: the texts that its resource set has loaded, and behind them whatever their URIs
 * lead to. A file's path is its place on the disk, or for a URI of another scheme, the URI's segments.
 */
public final class ResourceFiles implements FileStore {
    /** How Xtext's test helpers start the name of a text that was given none. */
    private static final String NAMELESS = "__synthetic";

    private static final Version SOME_VERSION = new Version(FileTime.fromMillis(0), 0);

    private final SmallResource viewer;
    private final URIConverter converter;
    private final Map<Path, SmallResource> loaded = new HashMap<>();

    /** Looks at the set now, since it may be locked while another thread reads these files. */
    public ResourceFiles(SmallResource viewer) {
        this.viewer = viewer;
        ResourceSet set = viewer.getResourceSet();
        this.converter = set == null ? URIConverter.INSTANCE : set.getURIConverter();
        for (Resource other : set == null ? List.<Resource>of() : List.copyOf(set.getResources())) {
            if (other instanceof SmallResource text && text.getParseResult() != null && isNeighbour(text.getURI())) {
                loaded.put(key(path(text)), text);
            }
        }
        loaded.put(key(own()), viewer);
    }

    /** The path of the resource that sees these files. */
    public Path own() {
        return path(viewer);
    }

    /** Where that resource looks for rule files. */
    public Optional<Path> folder() {
        return Optional.of(own().resolveSibling(""));
    }

    private boolean isNeighbour(URI other) {
        return other.isFile() ? viewer.getURI().isFile() : root(other).equals(root(viewer.getURI()));
    }

    private static URI root(URI uri) {
        return uri.trimSegments(uri.segmentCount());
    }

    /** A nameless rule file is known by the name of its language. */
    private static Path path(SmallResource resource) {
        URI uri = resource.getURI();
        Path path = Path.of(uri.isFile() ? uri.toFileString() : URI.decode(String.join("/", uri.segments())));
        return header(resource)
                .filter(header ->
                        path.toString().startsWith(NAMELESS) && header.getName().matches("[\\p{L}\\d_-]+"))
                .map(header -> path.resolveSibling(header.getName() + Origin.EXTENSION))
                .orElse(path);
    }

    private static Path key(Path file) {
        return file.toAbsolutePath().normalize();
    }

    private URI uri(Path file) {
        if (viewer.getURI().isFile()) {
            return URI.createFileURI(file.toString());
        }
        URI uri = root(viewer.getURI());
        for (Path segment : file) {
            uri = uri.appendSegment(URI.encodeSegment(segment.toString(), false));
        }
        return uri;
    }

    /** The `language` line, if the resource is a rule file that has one. */
    public static Optional<Header> header(Resource resource) {
        return resource.getContents().stream()
                .flatMap(root -> root.eContents().stream())
                .filter(Header.class::isInstance)
                .map(Header.class::cast)
                .findFirst();
    }

    /** The resource of a rule file, whatever its extension. It is loaded into the set if it is not yet there. */
    public Optional<SmallResource> resource(Origin origin) {
        if (origin instanceof Origin.OnDisk own) {
            return Optional.ofNullable(loaded.get(key(own.file()))).or(() -> load(uri(own.file())));
        }
        return load(URI.createURI(((Origin.Bundled) origin).location().toString()));
    }

    private Optional<SmallResource> load(URI uri) {
        ResourceSet set = viewer.getResourceSet();
        if (set == null) {
            return Optional.empty();
        }
        Resource resource = set.getResource(uri, false);
        if (resource == null) {
            resource = set.getResourceFactoryRegistry()
                    .getFactory(URI.createURI("any" + Origin.EXTENSION))
                    .createResource(uri);
            set.getResources().add(resource);
        }
        try {
            resource.load(set.getLoadOptions());
        } catch (IOException unreadable) {
            // The validator reports it, where the language is named.
            set.getResources().remove(resource);
            return Optional.empty();
        }
        return Optional.of(resource).filter(SmallResource.class::isInstance).map(SmallResource.class::cast);
    }

    @Override
    public SourceFiles.Result read(Path file, String name, Limits limits) {
        SmallResource resource = loaded.get(key(file));
        if (resource == null) {
            return FileStore.super.read(file, name, limits);
        } else if (resource.content() instanceof SourceFiles.Refused refused) {
            Diagnostic reason = refused.reason();
            return new SourceFiles.Refused(Diagnostic.of(new Source(name, ""), reason.span(), reason.message()));
        }
        return new SourceFiles.Read(new Source(
                name, ((SourceFiles.Read) resource.content()).source().text()));
    }

    @Override
    public InputStream open(Path file) throws IOException {
        SmallResource resource = loaded.get(key(file));
        if (resource != null && resource.content() instanceof SourceFiles.Read read) {
            return new ByteArrayInputStream(read.source().text().getBytes(StandardCharsets.UTF_8));
        }
        return viewer.getURI().isFile() ? FileStore.disk().open(file) : converter.createInputStream(uri(file));
    }

    /** These files are looked at afresh for each validation, so only the disk's need versions that differ. */
    @Override
    public Optional<Version> version(Path file) {
        if (loaded.containsKey(key(file))) {
            return Optional.of(SOME_VERSION);
        } else if (viewer.getURI().isFile()) {
            return FileStore.disk().version(file);
        }
        return Optional.of(SOME_VERSION)
                .filter(it -> viewer.getURI().isHierarchical() && converter.exists(uri(file), null));
    }

    @Override
    public List<Path> list(Path folder) {
        Stream<Path> inMemory = loaded.keySet().stream()
                .filter(file -> key(folder).equals(file.getParent()))
                .map(file -> folder.resolve(file.getFileName()));
        List<Path> onDisk = viewer.getURI().isFile() ? FileStore.disk().list(folder) : List.of();
        return Stream.concat(inMemory, onDisk.stream()).distinct().sorted().toList();
    }
}
