/** Those that take limits under them. */
const WITH_LIMITS = /^(det|gcd|inf|lim|liminf|limsup|max|min|Pr|sup)$/;
const PLAIN = /^(arc(cos|sin|tan)|(cos|cot|sin|tan)h?|arg|csc|deg|dim|exp|hom|ker|lg|ln|log|sec)$/;

export const takesLimits = (name: string): boolean => WITH_LIMITS.test(name);

/** Whether it is one of the common functions, for each of which LaTeX has a command. */
export const isCommonFunction = (name: string): boolean => PLAIN.test(name) || takesLimits(name);
