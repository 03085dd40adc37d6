package rapgen.designer.lookups;

/**
 * How well a field of one file leads to a field of another.
 *
 * @param text what the other file is called
 * @param keys how many of the records that were read have a value in the field
 * @param found how many of those find a record in the other file
 * @param repeated whether some value finds several, of which a READ takes the first
 * @param partial whether the other file was too long to be read to its end
 */
public record LookupMatch(
        String field,
        String file,
        String text,
        String toField,
        int keys,
        int found,
        boolean repeated,
        boolean partial) {}
