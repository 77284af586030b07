// A plugin that does nothing. No plugin can make a command faster than this one does.

export default { rules: { idle: { create: () => ({ ObjectExpression() {} }) } } }
