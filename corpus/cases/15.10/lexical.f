C     clause: 15.10
C     LGE, LGT, LLE and LLT follow ASCII, where digits come before
C     letters, and pad the shorter string with blanks.
      CHARACTER A*2, B*2, C*4
      A = 'Z9'
      B = 'ZA'
      C = 'Z9'
C     expect: LOGICAL*4 .FALSE.
      PRINT *, LGE(A,B)
C     expect: LOGICAL*4 .TRUE.
      PRINT *, LGE(A,C)
C     expect: LOGICAL*4 .TRUE.
      PRINT *, LGE(B,A)
C     expect: LOGICAL*4 .FALSE.
      PRINT *, LGT(A,B)
C     expect: LOGICAL*4 .FALSE.
      PRINT *, LGT(A,C)
C     expect: LOGICAL*4 .TRUE.
      PRINT *, LGT(B,A)
C     expect: LOGICAL*4 .TRUE.
      PRINT *, LLE(A,B)
C     expect: LOGICAL*4 .TRUE.
      PRINT *, LLE(A,C)
C     expect: LOGICAL*4 .FALSE.
      PRINT *, LLE(B,A)
C     expect: LOGICAL*4 .TRUE.
      PRINT *, LLT(A,B)
C     expect: LOGICAL*4 .FALSE.
      PRINT *, LLT(A,C)
C     expect: LOGICAL*4 .FALSE.
      PRINT *, LLT(B,A)
C     expect: LOGICAL*4 .TRUE.
      PRINT *, LLT('A','A$')
C     expect: LOGICAL*4 .TRUE.
      PRINT *, LGT('A=','A:')
      END
