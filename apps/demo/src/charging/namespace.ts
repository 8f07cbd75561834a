/**
 * A reconciler releases what its processor has not charged. The shop's other merchants place orders without any charge,
 * so their attempts must not be on its list.
 */
export const chargingNamespace = (variables: Record<string, string | undefined>) =>
  `${variables.ZTRV_NAMESPACE}-charging`;
