C     case-format: 1
C     clause: 15.9.2
C     dialect: f77
      LOGICAL L, Q, L1, P
      Q = .FALSE.
      P = .TRUE.
      L = P
      CALL L4S(L,.NOT.(.NOT.L),Q,L1)
      PRINT *, L1
      END
      SUBROUTINE L4S(V,E,N,R)
      LOGICAL V, N, R, E
      V = N
      R = E
      END
