package dev.checkgrid.table.guess;

import java.util.Locale;
import java.util.regex.Pattern;

/**
 * What the name of a column suggests that it holds.
 *
 * @param words the name as words in lower case, however they were joined
 * @param stem the words without a last one such as id or name
 */
record ColumnName(String words, String stem) {
    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\d#]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern SUFFIX =
            Pattern.compile("( |(?<=role|user|permission))(id|uuid|name|key|code|codename|slug|title|label)$");
    private static final Pattern ID = Pattern.compile("(.* |role|user|permission)?(id|uuid|guid)");
    private static final Pattern LINE_ID = Pattern.compile("id|uuid|guid|pk|#|no|nr|index|rowid");
    private static final Pattern STAMP = Pattern.compile(
            ".* (at|on|by|by id|date|time|since|until)|date|time|timestamp|(date |last )?(created|updated|modified|inserted|added)|valid (from|to)");
    private static final Pattern ENDING = Pattern.compile(".*(delet|revok|remov|expir|until|valid to|archiv|end).*");
    private static final Pattern NOTE = Pattern.compile(
            "(note|comment|description|remark|notiz|kommentar|bemerkung|beschreibung|commentaire|remarque|nota|comentario|descripción)(s|e|en)?");
    private static final Pattern ROLE = Pattern.compile("(.* )?(role|rolle|rôle|rol|profile|profil|perfil)(s|n|es)?");
    private static final Pattern TEAM = Pattern.compile("(.* )?(group|team|gruppe|groupe|grupo)[sn]?");
    private static final Pattern USER = Pattern.compile(
            "(user|member|employee|person|account|principal|subject|grantee|login|email|benutzer|utilisateur|usuario)s?");
    private static final Pattern PERMISSION = Pattern.compile(
            "(.* )?(permission|perm|privilege|right|capability|capabilitie|entitlement|authority|authoritie|berechtigung|recht|droit|permiso)(s|e|en)?");
    private static final Pattern TARGET =
            Pattern.compile("(action|operation|verb|resource|feature|function|scope|task)s?");
    private static final Pattern OBJECT = Pattern.compile("(resource|object|entity|feature)s?");
    private static final Pattern ACTION = Pattern.compile("(action|operation|verb)s?");
    private static final Pattern CATEGORY = Pattern.compile("(permission )?(module|category|section|area)");
    private static final Pattern GRANT = Pattern.compile("(is |has )?(granted|allowed|permitted|authori[sz]ed|access)");
    private static final Pattern VERDICT = Pattern.compile(
            "(is |has )?(granted|grant|allowed|allow|enabled|active|value|effect|access|permitted|authori[sz]ed|assigned|checked|flag|status|state|erlaubt|aktiv|autorisé|permitido)|(has )?(permission|right)|(can|may) \\w+");

    static ColumnName of(String name) {
        String words = WORD_BREAK.matcher(name).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
        return new ColumnName(words, SUFFIX.matcher(words).replaceFirst(""));
    }

    static boolean isNote(String name) {
        return NOTE.matcher(name.toLowerCase(Locale.ROOT)).matches();
    }

    /** Returns true for a note such as {@code role_description} too. */
    boolean endsAsNote() {
        return isNote(words.substring(words.lastIndexOf(' ') + 1));
    }

    boolean isId() {
        return ID.matcher(words).matches();
    }

    /** Returns true for the id of the line itself. */
    boolean isLineId() {
        return LINE_ID.matcher(words).matches() || (isId() && words.matches("(role|user|group) (permission|role) id"));
    }

    /** Returns true for when or by whom a line was written. */
    boolean isStamp() {
        return STAMP.matcher(words).matches();
    }

    /** Returns true for a time from which a line no longer holds. */
    boolean isEnding() {
        return ENDING.matcher(words).matches();
    }

    boolean isRole() {
        return ROLE.matcher(stem).matches();
    }

    /** Returns true for a group, which may be one of people or one of rows. */
    boolean isTeam() {
        return TEAM.matcher(stem).matches();
    }

    boolean isHolder() {
        return isRole() || isTeam() || USER.matcher(stem).matches();
    }

    boolean isPermission() {
        return PERMISSION.matcher(stem).matches();
    }

    /** Returns true for a usual side of a pair. */
    boolean isAxis() {
        return isHolder() || isPermission() || TARGET.matcher(stem).matches();
    }

    /** Returns true for what an action is done to. */
    boolean isObject() {
        return OBJECT.matcher(stem).matches();
    }

    boolean isAction() {
        return ACTION.matcher(stem).matches();
    }

    boolean isCategory() {
        return CATEGORY.matcher(stem).matches();
    }

    /** Returns true for a verdict that speaks of someone's access, as "enabled" need not. */
    boolean isGrant() {
        return GRANT.matcher(words).matches();
    }

    /** Returns true for a yes or no in which yes grants. */
    boolean isVerdict() {
        return VERDICT.matcher(words).matches();
    }
}
