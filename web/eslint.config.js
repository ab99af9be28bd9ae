import js from '@eslint/js';

export default [
    js.configs.recommended,
    {
        rules: {
            // tsc knows the globals of each environment, and checks every name.
            'no-undef': 'off',
            curly: 'error',
            eqeqeq: 'error',
            'max-len': ['error', { code: 130 }],
            'no-eval': 'error',
            'no-shadow': 'error',
            'no-var': 'error',
            'prefer-const': 'error',
            // Users' text must stay text.
            'no-restricted-properties': [
                'error',
                ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) => ({ property })),
            ],
        },
    },
];
