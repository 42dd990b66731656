package org.small.lang.xtext.scoping;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.impl.AbstractScope;

/**
 * A scope that asks a function what a name means. A list of names would not do, since one rule or language has many
 * spellings.
 */
final class NameScope extends AbstractScope {
    private final Supplier<Stream<String>> names;
    private final Function<String, Optional<? extends EObject>> meaning;

    /** Takes the names to offer, one spelling of each. */
    NameScope(IScope parent, Supplier<Stream<String>> names, Function<String, Optional<? extends EObject>> meaning) {
        super(parent, false);
        this.names = names;
        this.meaning = meaning;
    }

    @Override
    protected Iterable<IEObjectDescription> getAllLocalElements() {
        return names.get()
                .distinct()
                .map(QualifiedName::create)
                .flatMap(this::described)
                .toList();
    }

    @Override
    protected Iterable<IEObjectDescription> getLocalElementsByName(QualifiedName name) {
        return described(name).toList();
    }

    private Stream<IEObjectDescription> described(QualifiedName name) {
        return meaning.apply(name.toString()).stream().map(target -> EObjectDescription.create(name, target));
    }
}
