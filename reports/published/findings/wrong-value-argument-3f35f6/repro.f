C     X3.9-1978 15.9.2: .TRUE. is right, not .FALSE.
      LOGICAL L, Q, L1, P
      P = .TRUE.
      Q = .FALSE.
      L = P
      CALL L4S(L,.NOT.(.NOT.L),Q,L1)
      PRINT *, L1
      IF (.NOT.L1) CALL EXIT(1)
      END
      SUBROUTINE L4S(V,E,N,R)
      LOGICAL V, N, R, E
      V = N
      R = E
      END
